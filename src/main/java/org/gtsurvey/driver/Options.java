package org.gtsurvey.driver;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.DataAccessFactory.Param;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.InvalidRequest;

/**
 * The KEY=VALUE pairs of one flag. A bad key or value is the user's mistake, and is reported as that flag's.
 *
 * @param flag which flag gave them
 * @param values in the order given
 */
public record Options(Flag flag, Map<String, String> values) {
    /** The flags that take pairs. */
    public enum Flag {
        READ("option", "input"),
        WRITE("write-option", "output");

        private final String spelling;
        private final String subject;

        Flag(String spelling, String subject) {
            this.spelling = spelling;
            this.subject = subject;
        }
    }

    /** Reads the text of a value, and fails with the reason if it is bad. */
    public interface Parser<T> {
        T parse(String text) throws IOException;
    }

    public Options {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** These options with a value for a key, unless it has one. */
    public Options withDefault(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.putIfAbsent(key, value);
        return new Options(flag, more);
    }

    public void refuseUnknown(Collection<String> known) {
        for (String key : values.keySet()) {
            if (!known.contains(key)) {
                throw new InvalidRequest("unknown " + flag.spelling + " " + key
                        + (known.isEmpty()
                                ? "; this " + flag.subject + " has none"
                                : "; the options for this " + flag.subject + " are " + String.join(", ", known)));
            }
        }
    }

    /** The value of a key; empty if it was not given. */
    public <T> Optional<T> get(String key, Parser<T> parser) {
        String text = values.get(key);
        try {
            return text == null ? Optional.empty() : Optional.of(parser.parse(text));
        } catch (IOException e) {
            throw new InvalidRequest(flag.spelling, e);
        }
    }

    /** The choice that a key names, in any case; the first choice if the key was not given. */
    public <T> T choice(String key, List<T> choices) {
        return get(key, text -> ParameterValues.choose(key, text, choices)).orElse(choices.get(0));
    }

    /** Refuses a bad value for any of a store's parameters now, which would otherwise be blamed on the file. */
    public void check(List<Param> parameters) {
        parameters.forEach(parameter ->
                get(parameter.key, text -> text.isBlank() ? text : ParameterValues.parse(parameter, text)));
    }
}
