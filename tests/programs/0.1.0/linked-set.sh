modelgen example linked -o set.yaml
modelgen link set.yaml -o prices
modelgen verify prices/edcm.xlsx

modelgen example linked --lric --model-version 2021-22 -o earlier.yaml
modelgen link earlier.yaml -o earlier

modelgen combine prices/cdcm.xlsx prices/edcm.xlsx prices/pcdm.xlsx -o revised.yaml
modelgen link revised.yaml -o revised
