"""Prints what a script or a saved model can name in the QGIS plugin, one line for each thing."""

import sys
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum


def describe(algorithm):
    required = []
    for parameter in algorithm.parameterDefinitions():
        default = parameter.defaultValue()
        yield f"parameter {parameter.name()} {parameter.type()} = {default}"
        if default is None and not parameter.flags() & QgsProcessingParameterDefinition.FlagOptional:
            required.append(parameter.name())
        if isinstance(parameter, QgsProcessingParameterEnum):
            # A script gives a choice by its number.
            for number, choice in enumerate(parameter.options()):
                yield f"parameter {parameter.name()} {number} is {choice}"
    # A new required parameter would break scripts, so the whole set is one line.
    yield f"requires {' '.join(sorted(required))}"
    for output in algorithm.outputDefinitions():
        yield f"output {output.name()} {output.type()}"


def main():
    sys.path.insert(0, str(Path("src/qgis").resolve()))
    from gt_survey.algorithms import SurveyProvider

    provider = SurveyProvider()
    provider.refreshAlgorithms()
    print("qgis provider", provider.id())
    for algorithm in provider.algorithms():
        for line in describe(algorithm):
            print("qgis", algorithm.id(), line)


main()
