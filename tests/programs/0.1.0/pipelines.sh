modelgen example cdcm -o inputs.yaml
modelgen build cdcm inputs.yaml -o cdcm.xlsx
modelgen snapshot cdcm.xlsx -o cdcm.golden

cat > gate.sh <<'END'
set -eu
modelgen build cdcm inputs.yaml -o cdcm.xlsx
modelgen diff cdcm.golden cdcm.xlsx --junit diff.xml --json diff.json
modelgen verify cdcm.xlsx
modelgen audit cdcm.xlsx
END
sh gate.sh

modelgen convert cdcm inputs.yaml --next-year -o next.yaml
modelgen batch cdcm inputs.yaml next.yaml -o workbooks

modelgen results cdcm inputs.yaml > tariffs.csv
modelgen diff cdcm.xlsx tariffs.csv
