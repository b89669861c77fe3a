package org.gtsurvey.twelved.format;

import java.util.List;
import java.util.Map;

/**
 * Everything in a file.
 *
 * @param strings in file order
 * @param tins in file order
 * @param unread the elements of other kinds, in file order
 * @param models each model's attributes, by its name as first spelt
 * @param project the project's attributes
 * @param header what the export's opening comments say
 *
 */
public record Archive(
        List<StringElement> strings,
        List<Tin> tins,
        List<UnreadElement> unread,
        Map<String, Values> models,
        Values project,
        Map<String, String> header) {}
