package org.gtsurvey.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their flags. They are built in code, as reading annotations would slow every start. */
final class Arguments {

    private Arguments() {}

    /** The inputs, and then any output. */
    static List<String> files(CommandLine.ParseResult command) {
        return List.of(command.commandSpec().positionalParameters().get(0).<String[]>getValue());
    }

    static CommandLine parser() {
        CommandSpec root = command(
                "gt-survey", "Reads Survex .3d, 12d Model .12da and Leveller files, and converts them for GIS.");
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  gt-survey info cave.3d",
                        "  gt-survey convert cave.3d cave.gpkg",
                        "  gt-survey convert cave.3d legs.geojson --layer legs --where \"splay = false\"",
                        "  gt-survey convert job.12daz job.gpkg --crs EPSG:7856",
                        "  gt-survey convert caves/ all.gpkg",
                        "  gt-survey convert council.shp council.12da",
                        "  gt-survey convert job.12da dem.tif --option cellSize=0.25",
                        "  gt-survey convert dem.tif hill.ter",
                        "  gt-survey preview cave.3d cave.png",
                        "",
                        "Exit status: 0 done, 1 bad input or failed output, 2 bad arguments.");
        CommandSpec info = withInput(command("info", "Says what a file holds."))
                .addOption(flag("--json", "Print one JSON object."));
        CommandSpec convert = withOutput(
                        withInput(command("convert", "Converts a file. The output's extension picks its format.")),
                        "OUTPUT for features: .gpkg .shp .geojson .3d .12da .12daz .2dm%nOUTPUT for grids: .tif .asc .ter .hf clipboard:%nOUTPUT for a GeoServer style of either: .sld")
                .addOption(repeated(
                        "--write-option",
                        "KEY=VALUE",
                        "Set a parameter of the output's format. An unknown key lists the known ones."))
                .addOption(repeated(
                        "--store",
                        "KEY=VALUE",
                        "Write to the GeoTools store with these parameters. Any OUTPUT becomes its url."));
        convert.usageMessage()
                .footerHeading("%nExamples:%n")
                .footer(
                        "  gt-survey convert cave.3d north.3d --option survey=cave.north",
                        "  gt-survey convert job.12da kerbs.shp --layer lines --option \"models=KERB*\"",
                        "  gt-survey convert hill.ter hill.tif --bbox 0,0,500,500 --overwrite");
        CommandSpec preview = withOutput(
                withInput(command("preview", "Draws a plan or a hillshade.")),
                "OUTPUT is the .png to write. --option view=elevation draws a cave from the side, or a long section.");
        root.addSubcommand("info", info).addSubcommand("convert", convert).addSubcommand("preview", preview);
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static CommandSpec command(String name, String description) {
        CommandSpec spec = CommandSpec.create()
                .name(name)
                .version("gt-survey "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .addOption(flag("--debug", "Print the stack trace of a failure."));
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
        return spec;
    }

    private static CommandSpec withInput(CommandSpec spec) {
        return spec.addPositional(PositionalParamSpec.builder()
                        .arity("1..*")
                        .required(true)
                        .paramLabel("INPUT")
                        .type(String[].class)
                        .description(
                                "A file, a folder of them, or clipboard: for a copied Leveller heightfield. Several are merged.")
                        .build())
                .addOption(repeated("--layer", "NAME", "Read only this layer. May be repeated."))
                .addOption(single("--where", "ECQL", "Keep the features that pass this filter."))
                .addOption(single(
                        "--select",
                        "COLUMNS",
                        "The columns to write: names or ECQL, as in \"a, b AS name, ft * 0.3048 AS m\"."))
                .addOption(single("--z-from", "ECQL", "Give each feature one height, from its attributes."))
                .addOption(single("--bbox", "X0,Y0,X1,Y1", "Keep what meets this box, in the input's CRS."))
                .addOption(single("--crs", "CRS", "Say where the input is: EPSG:n, WKT or a PROJ string."))
                .addOption(single("--to-crs", "CRS", "Reproject. The input must have a CRS."))
                .addOption(single("--grids", "FOLDER", "Reproject with the NTv2 shift grids (.gsb) in this folder."))
                .addOption(flag("--2d", "Write no heights."))
                .addOption(single("--fill-z", "NUMBER|surface", "The height to write where it is unknown."))
                .addOption(single(
                        "--surface",
                        "GRID",
                        "Add cover: the least depth of each feature's top below this DEM, folder of tiles or tin."))
                .addOption(single(
                        "--cell-size", "N", "Resample a grid to square cells of this size, in the output's units."))
                .addOption(single(
                        "--resample",
                        "METHOD",
                        "average, bilinear or nearest. By default, cells over twice as wide are averaged."))
                .addOption(flag("--progress", "Report progress in lines on standard error, for another program."))
                .addOption(repeated(
                        "--option",
                        "KEY=VALUE",
                        "Set a parameter of the input's format. An unknown key lists the known ones."));
    }

    private static CommandSpec withOutput(CommandSpec spec, String description) {
        // The parser cannot take a list and then one more, so the last input is the output.
        spec.usageMessage()
                .customSynopsis("gt-survey " + spec.name() + " [OPTIONS] INPUT... OUTPUT")
                .description(spec.usageMessage().description()[0], "", description, "");
        return spec.addOption(flag("--overwrite", "Replace the output if it exists."));
    }

    private static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name)
                .type(boolean.class)
                .description(description)
                .build();
    }

    private static OptionSpec single(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    private static OptionSpec repeated(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String[].class)
                .arity("1")
                .description(description)
                .build();
    }
}
