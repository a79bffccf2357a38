modelgen example edcm -o edcm.yaml
modelgen build edcm edcm.yaml -o edcm.xlsx
modelgen results edcm edcm.yaml
modelgen results edcm edcm.yaml --table LDNO_Tariffs
modelgen example edcm --lric -o lric.yaml

modelgen results edcm edcm.yaml > published.csv

modelgen site edcm.yaml "Gorse Paper Mill" -o gorse.xlsx
modelgen verify gorse.xlsx
