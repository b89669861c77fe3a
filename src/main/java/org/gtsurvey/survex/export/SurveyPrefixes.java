package org.gtsurvey.survex.export;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Warning;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Position;

/**
 * Keeps the names of merged files apart. A cross-section finds its station by name alone, so if two files give one name to
 * different places, the names of each file go under a survey that is named for the file.
 */
final class SurveyPrefixes {
    private record Owner(String source, Position place) {}

    private final Map<String, Owner> owners = new HashMap<>();
    private final Set<String> sources = new LinkedHashSet<>();
    private final Set<String> clashes = new LinkedHashSet<>();
    private final Map<String, String> surveys = new HashMap<>();
    private final char separator;

    SurveyPrefixes(char separator) {
        this.separator = separator;
    }

    /** Takes note of a station that a feature will bring. Its name may be empty. */
    void note(SimpleFeature feature, String name, Position place) {
        Owner owner = new Owner(source(feature), place);
        if (owner.source().isEmpty()) {
            return;
        }
        sources.add(owner.source());
        Owner first = name.isEmpty() ? null : owners.putIfAbsent(name, owner);
        if (first != null
                && !first.source().equals(owner.source())
                && !first.place().equals(place)) {
            clashes.add(name);
        }
    }

    /** Chooses the surveys, once every station has been noted. */
    void settle(Warnings warnings) {
        owners.clear();
        if (clashes.isEmpty()) {
            return;
        }
        String first = sources.iterator().next();
        int shared = first.lastIndexOf('/') + 1;
        for (String source : sources) {
            while (!source.startsWith(first.substring(0, shared))) {
                shared = first.lastIndexOf('/', shared - 2) + 1;
            }
        }
        UniqueNames names = new UniqueNames(List.of());
        for (String source : sources) {
            surveys.put(
                    source,
                    names.claim(UniqueNames.safe(source.substring(shared).replaceFirst("\\.[^./]*$", ""))));
        }
        warnings.add(new Warning(
                "files give one name to different stations, so each file's names were put under a survey named for it, such as "
                        + surveys.get(first),
                clashes.size(),
                "station " + clashes.iterator().next()));
    }

    /** The full name of a survey or a station of a feature's file. The empty name is the file's top survey. */
    String under(SimpleFeature feature, String name) {
        String survey = surveys.isEmpty() ? null : surveys.get(source(feature));
        return survey == null ? name : name.isEmpty() ? survey : survey + separator + name;
    }

    private static String source(SimpleFeature feature) {
        String label = AttributeValues.text(feature, MergedSchema.SOURCE_FILE);
        // The shapefiles that lie directly in the input folder are one source, which has no name.
        return MergedSchema.source(label).isEmpty() && !label.isEmpty() ? "shapefiles" : MergedSchema.source(label);
    }
}
