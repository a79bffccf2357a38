modelgen versions
modelgen results cdcm
modelgen results cdcm --table Average_Bills
modelgen build cdcm --model-version 2020-21-332 -o cdcm.xlsx
