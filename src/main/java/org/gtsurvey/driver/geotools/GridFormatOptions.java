package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.util.Converters;
import org.gtsurvey.driver.Options;
import org.gtsurvey.support.parameters.ParameterValues;

/** Turns KEY=VALUE texts into the parameters of a GeoTools grid format. */
public final class GridFormatOptions {
    private final Map<String, ParameterDescriptor<?>> settable = new LinkedHashMap<>();

    public GridFormatOptions(ParameterValueGroup group) {
        for (GeneralParameterDescriptor each : group.getDescriptor().descriptors()) {
            if (each instanceof ParameterDescriptor<?> parameter
                    && List.of(String.class, Boolean.class, Integer.class, Double.class)
                            .contains(parameter.getValueClass())) {
                settable.put(parameter.getName().getCode(), parameter);
            }
        }
    }

    public List<String> keys() {
        return List.copyOf(settable.keySet());
    }

    /** The values of the options that are the format's own. */
    public GeneralParameterValue[] parse(Options options) {
        List<GeneralParameterValue> values = new ArrayList<>();
        settable.forEach((key, parameter) -> options.get(key, text -> checked(key, text, parameter))
                .ifPresent(given -> {
                    ParameterValue<?> value = parameter.createValue();
                    value.setValue(Converters.convert(given, parameter.getValueClass()));
                    values.add(value);
                }));
        return values.toArray(GeneralParameterValue[]::new);
    }

    private static Object checked(String key, String text, ParameterDescriptor<?> parameter) throws IOException {
        if (parameter.getValidValues() != null) {
            return ParameterValues.choose(key, text, new TreeSet<>(parameter.getValidValues()));
        }
        if (parameter.getValueClass() == Boolean.class) {
            return ParameterValues.choose(key, text, List.of(true, false));
        }
        return parameter.getValueClass() == String.class
                ? text
                : ParameterValues.number(
                        key,
                        text,
                        parameter.getMinimumValue() instanceof Number least ? least.doubleValue() : -Double.MAX_VALUE);
    }
}
