"""What src/targets/python/python.test.ts has prepared: a server, and bundles that can be imported."""

import json
import os
from pathlib import Path

_SETTING = json.loads(os.environ["TEST_SETTING"])

SERVER = _SETTING["server"]
PACKAGES = _SETTING["packages"]
API_VERDICTS = _SETTING["apiVerdicts"]
CASES = Path(__file__).parents[2] / "cases"
