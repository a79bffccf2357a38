modelgen example cdcm -o inputs.yaml
modelgen build cdcm inputs.yaml -o cdcm.xlsx
modelgen verify cdcm.xlsx
modelgen results cdcm cdcm.xlsx
