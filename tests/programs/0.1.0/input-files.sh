modelgen example cdcm -o inputs.yaml
modelgen results cdcm inputs.yaml
modelgen example cdcm --model-version 2021-22 --blank -o template.yaml
modelgen build cdcm inputs.yaml -o cdcm.xlsx
modelgen convert cdcm cdcm.xlsx -o again.yaml
modelgen convert cdcm inputs.yaml --next-year -o next.yaml
