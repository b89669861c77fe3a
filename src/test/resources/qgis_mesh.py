"""Prints what QGIS makes of a mesh, and its height at a point.

Usage: qgis_mesh.py MESH X Y
"""

import os
import sys

from qgis.core import QgsApplication, QgsMeshDatasetIndex, QgsMeshLayer, QgsPointXY

os.environ["QT_QPA_PLATFORM"] = "offscreen"
application = QgsApplication([], False)
application.initQgis()
layer = QgsMeshLayer(sys.argv[1], "mesh", "mdal")
layer.updateTriangularMesh()
height = layer.datasetValue(QgsMeshDatasetIndex(0, 0), QgsPointXY(float(sys.argv[2]), float(sys.argv[3]))).scalar()
print(f"{layer.dataProvider().vertexCount()} nodes, {layer.dataProvider().faceCount()} faces, height {height:.3f}")
sys.stdout.flush()
os._exit(0)
