package org.gtsurvey.convert;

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
import org.gtsurvey.parameters.ParameterValues;

/** Turns KEY=VALUE texts into the parameters of a GeoTools grid format. */
final class GridFormatOptions {
    private final Map<String, ParameterDescriptor<?>> settable = new LinkedHashMap<>();

    GridFormatOptions(ParameterValueGroup group) {
        for (GeneralParameterDescriptor each : group.getDescriptor().descriptors()) {
            if (each instanceof ParameterDescriptor<?> parameter
                    && List.of(String.class, Boolean.class, Integer.class, Double.class)
                            .contains(parameter.getValueClass())) {
                settable.put(parameter.getName().getCode(), parameter);
            }
        }
    }

    List<String> keys() {
        return List.copyOf(settable.keySet());
    }

    /** Those of the options that are its own. The flag names them in a failure. */
    GeneralParameterValue[] parse(String flag, Map<String, String> options) {
        List<GeneralParameterValue> values = new ArrayList<>();
        settable.forEach((key, parameter) -> {
            String text = options.get(key);
            try {
                if (text != null) {
                    ParameterValue<?> value = parameter.createValue();
                    value.setValue(Converters.convert(checked(key, text, parameter), parameter.getValueClass()));
                    values.add(value);
                }
            } catch (IOException e) {
                throw new ArgumentException(flag, e);
            }
        });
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
