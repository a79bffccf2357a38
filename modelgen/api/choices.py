"""The values that the commands' arguments may take. It is quick to import, for `--help`."""

from modelgen.methodology.catalogue import KINDS, LINKED_SET
from modelgen.methodology.model_versions import VERSION_NAMES as _VERSION_NAMES

MODELS = KINDS
MODELS_AND_SETS = (*KINDS, LINKED_SET)
EXAMPLES = (*MODELS_AND_SETS, "new-site", "scenarios", "time-bands", "identifiers", "meter")
VERSION_NAMES = tuple(_VERSION_NAMES)
ENGINES = ("formulas", "libreoffice", "stock")
CHANGES = ("structure", "input", "formula", "result", "stale")
STATUSES = ("Draft", "Indicative", "Final")
TIME_ZONES = ("UTC", "Europe/London")
STAMPS = ("start", "end")
DATE_ORDERS = ("dmy", "mdy", "ymd")
METHODS = ("fcp", "lric")
STUDIES_BY_GSP = ("lric", "nuf")
COLOURINGS = ("charge", "years")
