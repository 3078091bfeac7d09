"""Runs `plan` with OWSLib as an analyst would, and saves every response in a folder.

usage: owslib_plan.py WPS-ADDRESS USER PASSWORD REGION CUSTOMERS.gml FOLDER
"""
import sys
from pathlib import Path

from owslib.etree import etree
from owslib.wps import ASYNC, SYNC, ComplexDataInput, WebProcessingService

address, user, password, region, gml, folder = sys.argv[1:]
folder = Path(folder)


def save(name, response):
    text = response if isinstance(response, bytes) else etree.tostring(response)
    (folder / f"{name}.xml").write_bytes(text)


wps = WebProcessingService(address, username=user, password=password)
print("processes:", *[process.identifier for process in wps.processes])
days = next(each for each in wps.describeprocess("plan").dataInputs if each.identifier == "days")
print("days:", days.dataType, days.defaultValue)
inputs = [("region", region), ("start", "2027-10-04"), ("effort", "0.1")]

waited = wps.execute("plan", inputs, output=[("plan", False, None)], mode=SYNC)
save("sync", waited.response)
(folder / "sync.json").write_text(waited.processOutputs[0].data[0])

layer = ComplexDataInput(Path(gml).read_text().split("?>", 1)[1])
job = wps.execute(
    "plan",
    inputs + [("method", "clusters"), ("customers", layer)],
    output=[("plan", True, None), ("stops", True, "application/geo+json")],
    mode=ASYNC,
)
print("first status:", job.status)
for poll in range(1000):
    save(f"async-{poll}", job.response)
    if job.isComplete():
        break
    job.checkStatus(sleepSecs=0.1)
print("last status:", job.status, *[error.text for error in job.errors])
job.getOutput(str(folder / "async.json"), identifier="plan")
