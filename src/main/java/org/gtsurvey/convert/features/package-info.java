/** The steps between an input and an output of features. Each makes a layer from a layer, and knows no format. */
@Internal
@NullMarked
package org.gtsurvey.convert.features;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
