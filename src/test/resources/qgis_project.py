"""Opens a saved project, prints its layers, and exports its groups cave and job with the plugin.

Usage: qgis_project.py PROJECT JAR OUTPUT_FOLDER
"""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject


def main(saved, jar, folder):
    sys.path.insert(0, str(Path("src/qgis").resolve()))
    import gt_survey

    gt_survey.tool.JAR = Path(jar)
    plugin = gt_survey.classFactory(None)
    plugin.initProcessing()
    project = QgsProject.instance()
    project.read(saved)
    context = QgsProcessingContext()
    context.setProject(project)
    groups = {group.name(): [node.layer() for node in group.children()] for group in project.layerTreeRoot().children()}
    for name, layers in groups.items():
        print(name, *sorted(layer.name() for layer in layers if layer.isValid()))
    for name, key, output in (("cave", "export3d", "cave.3d"), ("job", "export12d", "job.12da")):
        values = {"LAYERS": groups[name], "OUTPUT": os.path.join(folder, output)}
        algorithm = QgsApplication.processingRegistry().algorithmById(f"gtsurvey:{key}")
        algorithm.run(values, context, QgsProcessingFeedback(), {}, False)
    sys.stdout.flush()
    os._exit(0)


os.environ["QT_QPA_PLATFORM"] = "offscreen"
application = QgsApplication([], False, os.path.join(sys.argv[3], "profile"))
application.initQgis()
main(*sys.argv[1:])
