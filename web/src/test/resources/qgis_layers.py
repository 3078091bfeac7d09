"""Opens a layer definition file in QGIS with no window, and prints a line for each layer.

usage: qgis_layers.py FILE.qlr [LAYER-SUFFIX FILTER]...
"""

import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis.core import (  # noqa: E402
    QgsApplication,
    QgsLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsWkbTypes,
)


def colours(layer):
    """The colours in which its features are drawn."""
    context = QgsRenderContext()
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    found = set()
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found.add(renderer.symbolForFeature(feature, context).color().name())
    renderer.stopRender(context)
    return sorted(found)


application = QgsApplication([], False)
application.initQgis()
project = QgsProject.instance()
QgsLayerDefinition.loadLayerDefinition(sys.argv[1], project, project.layerTreeRoot())
filters = dict(zip(sys.argv[2::2], sys.argv[3::2]))
for each in project.mapLayers().values():
    for suffix, wanted in filters.items():
        if each.name().endswith(suffix):
            each.setSubsetString(wanted)
    kind = QgsWkbTypes.geometryDisplayString(each.geometryType())
    count = len(list(each.getFeatures()))
    print(each.name(), each.isValid(), kind, count, *colours(each) if count else [], flush=True)
os._exit(0)
