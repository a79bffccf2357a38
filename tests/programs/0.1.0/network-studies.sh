modelgen example fcp -o network
modelgen results fcp network
modelgen build lric network -o lric.xlsx
modelgen results nuf network --table Caps_And_Collars
modelgen network draw fcp network -o charges.svg
modelgen network draw lric network --colour years -o years.svg

modelgen network tariffs fcp
modelgen example edcm -o edcm.yaml
modelgen network tariffs lric network --edcm edcm.yaml -o studies
modelgen link --network network -o linked

modelgen network flows lric network -o flows

modelgen network workbooks lric network -o by-gsp
