package org.gtsurvey.support.report;

import java.nio.file.Path;

/** What a warning is about. Code that must treat some warnings differently tests this, and never their wording. */
public sealed interface WarningKind {
    WarningKind GENERAL = new General();

    /** A warning that always holds as it was given. */
    record General() implements WarningKind {}

    /** The user can do nothing about this, and no data was lost. A program that shows warnings may put it in its log. */
    record Minor() implements WarningKind {}

    /** A CRS names a shift grid that we do not have. The warning is withdrawn if the user supplies that grid. */
    record AbsentShiftGrid(String name) implements WarningKind {}

    /** Something inside an element of a file was passed over. The warning is withdrawn if the elements are copied word for word. */
    record InsideElement(Path file) implements WarningKind {}

    /** Data lies far from where a system is used. Several such files make one warning, which describes the first. */
    record OutsideArea(String system) implements WarningKind {}

    /** One of several files states no CRS, and was given theirs. The warning is withdrawn unless the file lies at that grid's origin. */
    record LocalCoordinates() implements WarningKind {}

    /** The measures of one of our own layers were left out. They are its chainages, so the warning is withdrawn if the layer goes into an archive. */
    record MeasuresLeftOut() implements WarningKind {}

    /** A file offers a choice, and a default was taken because this parameter was not given. */
    record DefaultTaken(String parameter) implements WarningKind {}
}
