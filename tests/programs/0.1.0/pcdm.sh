modelgen example pcdm -o pcdm.yaml
modelgen results pcdm pcdm.yaml
modelgen build pcdm pcdm.yaml -o pcdm.xlsx
modelgen verify pcdm.xlsx

modelgen example pcdm -o worked.yaml
python - <<'END'
from pathlib import Path
import yaml

path = Path("worked.yaml")
inputs = yaml.safe_load(path.read_text(encoding="utf-8"))
del inputs["lv_mains_split"]
inputs["lv_mains_use"] = {
    "LV-connected embedded networks": {"Length of mains": 45, "End users": 30000},
    "The company's own network": {"Length of mains": 30000, "End users": 2000000},
}
path.write_text(yaml.safe_dump(inputs), encoding="utf-8")
END
modelgen results pcdm worked.yaml
