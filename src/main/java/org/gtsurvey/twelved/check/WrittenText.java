package org.gtsurvey.twelved.check;

import java.util.function.Function;
import org.gtsurvey.twelved.format.Values;

/**
 * What was written for one string.
 *
 * @param text it begins with the running commands that were in force
 * @param earlierModels gives the attributes that the file has already given to a model
 */
public record WrittenText(String text, Function<String, Values> earlierModels) {}
