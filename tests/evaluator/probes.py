"""Formulas that try each function and each known trap, and the cells that they read."""

COLUMNS = {
    "A": [1, 2, 3],
    "B": [1, "5", "x"],
    "C": ["LV", "LV Sub", "hv"],
    "D": [1, 2, 2, 2],
    "E": [4, "=1/0", "=NA()"],
    "F": ["a", None, "b"],
    "G": [10, 20, 30],
    "H": [7, None, '=""'],
    "I": [True, False, 3],
    "J": [1, 4],
    "K": [2, 5],
    "L": [3, 6],
    "M": [0.3, 0.1, 0.2],
    "N": [30, 20, 10],
    "O": ["inf", ">100kW", "a*"],
    "P": [0, 44661, "1/4/22"],
    "Q": [-100, 30, None, 45, 60],
    "R": [43861, 43890, 44255.75],
}
DATA = {
    f"{column}{row}": value
    for column, values in COLUMNS.items()
    for row, value in enumerate(values, 1)
    if value is not None
} | {"'It''s'!A1": 9, "'R&D 1.0-x'!A1": 8}
NAMES = {"Rate": "S!$A$2", "Sizes": "S!$G$1:$G$3", "Twice": "Rate*2", "S!Local": "S!$A$3"}

#: Formulas on which the evaluator and LibreOffice must agree, separated by two spaces.
AS_LIBREOFFICE = """
ROUND(1.005,2)  ROUND(0.285,2)  ROUND(-2.5,0)  ROUND(2.675,2)  ROUND(1E+30,2)  ROUND(1250,-2)
ROUND(-0.0004,3)  ROUND(1.26,1.9)  ROUND(Z1,2)  ROUNDUP(0.07,2)  ROUNDDOWN(4.35,2)
ROUNDUP(-1.21,1)  TRUNC(-4.35,2)  TRUNC(8.9)  INT(-1.5)  INT(0.3/0.1)  MOD(1,0.3)  MOD(-7,3)
MOD(7,-3)  MOD(1,0)  MOD(5.5,2)  MOD(-0.25,1)
1+-A2^2  1--A2^2  -A2^2  -(A2^2)  --A2  2^-1  2^-A2^2  2^3^2  2*-3  1-+-2  50%  -50%+1  200%%
2^200%  1-2-3  12/2/3  1+2&3  1+2=3  +C1  (((A1)))  1E5  1e-05  .5+5.  1 + 2 * ( 3 - 1 )
(-8)^0.5  (-2)^3  10^400  1E308*10  POWER(2,0.5)  1/0  1/Z1  Z1  Z1+1  -Z1  Z1&"x"
B2+1  B3+1  H3+1  O1+1  I1+1  E2+1  E3&""  #REF!+1  $A$2+$A$3  'It''s'!A1  'R&D 1.0-x'!A1+s!a1
0.1+0.2=0.3  0.1+0.2>0.3  M1-M2-M3  IF(M1-M2-M3=0,0,1/(M1-M2-M3))  SUM(0.3,-0.1,-0.2)
1E15+1-1E15  1+1E-14>1  (0.1+0.2)&""  1/3&""  A1&C1  123456789012&""  "a""b"  "A1+SUM("&"'x'!"
Z1=0  Z1=""  Z1=Z2  Z1<1  Z1<"a"  H3=0  C1="lv"  C1<>"lv"  "a"<"B"  1<"a"  B2=5  A1<=1  A1>=2
IF(TRUE,Z1,1)=""  IF(A1=1,2,1/0)  IF(A1=2,1/0,3)  IF(E2,1,2)  IF(Z1,1,2)  IF(FALSE,1)
IF(C1,1,2)  IF(A1,,2)  IF(FALSE(),1,TRUE())  IF(ISNUMBER(P3),P3*2,0)  SUM(IF(A1=1,G1:G3,A1:A3))
IFERROR(E2,5)  IFERROR(A1,5)  _xlfn.IFNA(E3,5)  _xlfn.IFNA(E2,5)  CHOOSE(2,E2,A3,1)
AND(A1=1,A2=2)  AND(A1,0)  AND(B1:B3)  AND(A1,Z1)  OR(0,E2)  OR(Z1:Z3)  OR(0,A1>0)  NOT(Z1)  NOT(2)
ISNUMBER(B2)  ISNUMBER(A1)  ISNUMBER(Z1)  ISNUMBER(E2)  ISTEXT(B2)  ISTEXT(Z1)  ISTEXT(H3)
ISBLANK(Z1)  ISBLANK(H3)  ISBLANK(INDEX(H1:H3,2))  ISNA(E3)  ISNA(E2)  ISERROR(E2)  ISLOGICAL(A1=1)
SUM(B1:B3)  SUM(O1:O3)  SUM(A1=1,1)  SUM(H1:H3,B2,Z1)  SUM(E1:E3)  SUM(A:A)  SUM($J:$L)
SUM('It''s'!1:2)  SUM(G3:G1)  SUM({1,2;3,-4})  SUM(Z1:Z3)  SUM(1,)  sum(a1:a2)
MAX(B1:B3)  MAX(Z1:Z3)  MAX(Z1,-1)  MIN(H1:H3)  MIN(Z1,5)  MIN(Z1+0,5)  MIN(A1:A3,0.5)  MAX(E1:E2)
MIN(INDEX(H1:H3,2),5)  MIN(IF(A1=1,Z1,1),5)  MIN(5,)
COUNT(B1:B3)  COUNT(E1:E3,H1:H3)  COUNT(1,A1)  COUNTA(H1:H3)  COUNTA(E:E)  COUNTBLANK(H1:H3)
AVERAGE(H1:H3,1)  AVERAGE(B1:B3)  AVERAGE(Z1:Z3)  PRODUCT(G1:G3,2)  SUMSQ(A1:A3)  MEDIAN(D1:D4,G1)
STDEV(G1:G3)  _xlfn.STDEV.S(A1:A3,9)  PERCENTILE(G1:G4,0.85)  PERCENTILE(B1:B3,0.5)
_xlfn.PERCENTILE.INC(A1:A3,0)  LARGE(G1:G3,1)  SMALL(N1:N3,2)
SUMPRODUCT(A1:A3,G1:G3)  SUMPRODUCT(B1:B3,G1:G3)  SUMPRODUCT(G1:G3,B1:B3)  SUMPRODUCT(H1:H3,G1:G3)
SUMPRODUCT(--(A1:A3>1),G1:G3)  SUMPRODUCT(--(B1:B3="x"),G1:G3)  SUMPRODUCT((A1:A3>1)*1,G1:G3)
SUMPRODUCT(A1:A1,2)  SUMPRODUCT(A1,G2)  SUMPRODUCT(A1:A3,J1:L1)  SUMPRODUCT(A1:A3*J1:L1)
SUMPRODUCT(J1:L2,J1:L2,J1:L2)  SUMPRODUCT(Z1:Z2,E1:E2)  SUMPRODUCT(ABS(A1:A3-2))
SUMPRODUCT(A:A,G:G)
SUMPRODUCT(G1:G3,(A1:A3<A2)*A1:A3+(A1:A3>=A2)*A2)  SUMPRODUCT(MOD(M1:M4,1))
SUMPRODUCT(1/COUNTIF(D1:D4,D1:D4))  SUMPRODUCT(Z1:Z3,A1:A3)  {=SUM(IF(A1:A3>1,G1:G3,0))}
{=MAX((A1:A3<3)*G1:G3)}  {=INDEX(C1:C3,MATCH(1,(A1:A3>1)*(G1:G3>20),0))}
SUMIF(C1:C3,"lv*",G1:G3)  SUMIF(C1:C3,"L?",G1:G3)  SUMIF(C1:C3,"*V",G1:G3)
SUMIF(C1:C3,"*v*b",G1:G3)
SUMIF(C1:C3,"<>lv",G1:G3)  SUMIF(C1:C3,"<>LV*",G1:G3)  SUMIF(B1:B3,"<>1",G1:G3)
SUMIF(C1:C3,"lv",G1:G3)
SUMIF(F1:F3,"<>a",G1:G3)  SUMIF(A1:A3,A2,G1:G3)  SUMIF(A1:A3,">1")  SUMIF(A1:A3,"<="&A2,G1:G3)
SUMIF(A1:A3,1,E1:E3)  SUMIF(A1:A3,2,E1:E3)  SUMIF(A1:A3,2,B1:B3)  SUMIF(A:A,3,G:G)
SUMIF(J1:L2,5,J1:L2)
SUMIF(O1:O3,"a~*",G1:G3)  SUMIF(C1:C3,O2,G1:G3)  SUMIF(A1:A3,9,G1:G3)  SUMIF(H1:H3,0,G1:G3)
COUNTIF(D1:D4,2)  COUNTIF(D1:D4,"2")  COUNTIF(H1:H3,"")  COUNTIF(F1:F3,"<>")  COUNTIF(F1:F3,"=")
COUNTIF(H1:H3,0)  COUNTIF(H1:H3,Z1)  COUNTIF(P1:P2,Z1)  COUNTIF(B1:B3,">0")  COUNTIF(E1:E3,4)
COUNTIF(B1:B3,"5")  COUNTIF(H1:H3,"<>7")  COUNTIFS(A1:A3,">1",G1:G3,"<>30")
SUMIFS(G1:G3,A1:A3,"<>1",C1:C3,"<>hv")  AVERAGEIF(A1:A3,">1",G1:G3)  AVERAGEIFS(G1:G3,A1:A3,9)
_xlfn.MINIFS(G1:G3,A1:A3,">1")  _xlfn.MAXIFS(G1:G3,A1:A3,"<3")
MATCH(2,D1:D4,1)  MATCH(2,D1:D4,0)  MATCH(2.5,A1:A3)  MATCH(0,A1:A3)  MATCH(15,N1:N3,-1)
MATCH("HV",C1:C3,0)  MATCH("l* s*",C1:C3,0)  MATCH(5,B1:B3,0)  MATCH(9,A1:A3,0)  MATCH(0,H1:H3,0)
MATCH(3,J1:L1,0)  MATCH(E2,A1:A3,0)  MATCH("b",F:F,0)  MATCH(Z1,A1:A3,0)  MATCH(1,A1,0)
INDEX(G1:G3,2)  INDEX(J1:L1,3)  INDEX(J1:L2,2,3)  INDEX(H1:H3,2)  INDEX(E1:E3,1)  INDEX(G1:G3,2.9)
SUM(INDEX(J1:L2,0,2))  SUM(INDEX(J1:L2,2,0))  SUM(INDEX(J1:L2,,3))  INDEX(J1:L1,0,2)
INDEX(G1:G3,E3)
VLOOKUP(4,J1:L2,3,FALSE)  VLOOKUP("lv sub",C:G,5,0)  VLOOKUP(9,J1:L2,2,)  VLOOKUP(3,J1:L2,2)
VLOOKUP(2,A1:H3,8,0)&""  HLOOKUP(2,J1:L2,2,0)  ROWS(A1:B7)  ROWS(A:A)  COLUMNS(J1:L2)  ROW(C7)
ROW()>0  COLUMN()  ROWS(E1:E3)
LEN(C2)  LEN(Z1)  LEN(1/4)  LEFT(C2,2)  LEFT(C2)  LEFT(2022,3)  RIGHT(C2,3)  RIGHT(C2,0)
RIGHT(C2,99)
MID(C2,2,3)  SUBSTITUTE(C2," ","")  SUBSTITUTE("aaa","a","b",2)  SUBSTITUTE(C2,"","x")
TRIM(" a "&" b ")
UPPER(C3)  LOWER(C1)  EXACT(C1,"lv")  CONCATENATE(C1,Z1,A1)  VALUE("1.5")  VALUE("x")
TEXT(1.005,"0.00")  TEXT(1234567.5,"#,##0")  TEXT(-1234.5,"£#,##0.00")  TEXT(0.4,"#,##0")
TEXT(3,"00")
TEXT(0.1235,"0.0%")  TEXT(Z1,"0")  TEXT(C1,"0")  TEXT(B2,"0.0")  TEXT(P2,"D MMMM YYYY")
TEXT(P2,"dd/mm/yy")  TEXT(P2,"mmm yyyy")  TEXT(100,"000.0")
TEXT(1234567,"000 0000")  TEXT(12345,"0-00")  TEXT(7.5,"00 00")
SUM(OFFSET(A1,1,0,2))  SUMPRODUCT(N(A1:A3>1),G1:G3)  SUM(A2*{1,2})  EDATE(R1,13)
ABS(-2)  ABS(Z1)  SQRT(2)  LN(2)  EXP(1)  EXP(1000)  LOG10(50)  SIGN(-3)  PI()  SIN(1)  COS(1)
TAN(1)
ASIN(0.5)  ACOS(0.95)  ATAN(2)  DEGREES(1)  RADIANS(90)
PMT(0.05,40,-1)  PMT(0,40,-1)  PMT(0.05,10,100,20,1)  PV(0.05,10,-3)  FV(0.05,10,-3,,1)
NPER(0.05,-10,100)  NPER(0,-10,100)  NPER(0.05,-10,100,-5,1)  IPMT(0.05,2,10,100)
IPMT(0.05,1,10,100,0,1)  PPMT(0.05,3,10,100,20,1)  NPV(0.1,Q1:Q5,7)  NPV(0.1,B1:B3)  IRR(Q1:Q5)
XNPV(0.1,G1:G3,R1:R3)  RATE(10,-15,100)  RATE(10,0,-100,200,1,0.2)  SLN(100,10,9)  SLN(1,1,0)
NPER(0,-4.5,4,4)  IPMT(0.12,21,25,0.3,4.35)  IPMT(-0.02,7,23,3)  EFFECT(0.05,12)  NOMINAL(0.05,4.5)
CEILING(0.07,0.01)  CEILING(-2.5,-2)  FLOOR(0.3,0.1)  FLOOR(7,2)  FLOOR(0,2)  MROUND(2.5,1)
MROUND(-7,-2)  _xlfn.CEILING.MATH(-2.5)  _xlfn.FLOOR.MATH(-2.5,-2)  _xlfn.FLOOR.MATH(4.35,0.01)
LOG(1000)  LOG(8,2)  EVEN(-1.5)  ODD(2)  ODD(0)  ATAN2(1,2)  SINH(1)  COSH(1)  TANH(1)
DATE(2022,4,1)  DATE(2024,14,31)  DATE(2024,3,0)  DATE(2022,-1,-40)  DAY(R3)  MONTH(R3)  YEAR(R3)
EDATE(R1,1)  EDATE(R2,-12)  EOMONTH(R1,1)  EOMONTH(R3,-2.5)  WEEKDAY(R1)  WEEKDAY(R3,2)
WEEKDAY(R3,3)  _xlfn.ISOWEEKNUM(44197)  _xlfn.DAYS(R2,R1)  DATEDIF(R1,R2,"m")  DATEDIF(R2,R3,"Y")
DATEDIF(R1,R3,"d")  YEARFRAC(R1,R3,3)  YEARFRAC(R3,R1,2)  NETWORKDAYS(R1,R3)
NETWORKDAYS(R3,R1,R1:R2)  TIME(16,30,0)  TIME(25,61,1)  HOUR(R3)  MINUTE(TIME(7,29,0))
SECOND(R1+59/86400)
_xlfn.IFS(A1=2,E2,A1=1,5,E2,6)  _xlfn.IFS(A1=2,1)  _xlfn.IFS(A1=2,1,E2,2)  _xlfn.IFS(A1,G1)
_xlfn.SWITCH(C1,"hv",E2,"lv",2,3)  _xlfn.SWITCH(A3,1,2,9)  _xlfn.SWITCH(A3,1,2)  ISERR(E2)
ISERR(E3)  ISNONTEXT(Z1)  ISNONTEXT(H3)  ISODD(-3.5)  ISEVEN(0)  N(B2)  N(A2)  N(E2)  T(C1)  T(A1)
LOOKUP(2.5,A1:A3,G1:G3)  LOOKUP(2,A1:A3,J1:L1)  LOOKUP(0,A1:A3)  LOOKUP(2,J1:L2)  LOOKUP(5,J1:K2)
{=SUM(MMULT(J1:L2,G1:G3))}  {=SUMPRODUCT(TRANSPOSE(A1:A3),J2:L2)}
MMULT(J1:L1,A1:A3)  {=INDEX(TRANSPOSE(J1:L2),3,1)}
RANK(2,D1:D4)  RANK(1,D1:D4)  _xlfn.RANK.EQ(30,G1:G4,1)  VAR(Q1:Q5)  _xlfn.VAR.S(B1:B3,4)
VARP(Q1:Q5)  _xlfn.VAR.P(A1)  STDEVP(Q1:Q5)  _xlfn.STDEV.P(A1:A3)  GEOMEAN(G1:G4)  VAR(A1)
QUARTILE(Q1:Q5,1)  _xlfn.QUARTILE.INC(Q1:Q5,3.5)  CORREL(Q1:Q4,D1:D4)  SLOPE(Q1:Q4,A1:A4)
INTERCEPT(M1:M3,G1:G3)  RSQ(M1:M3,G1:G3)  FORECAST(5,M1:M3,A1:A3)  NORMDIST(1,0,2,TRUE)
_xlfn.NORM.DIST(1,0,2,0)  NORMINV(0.9,1,2)  _xlfn.NORM.INV(0.1,1,2)  NORMSINV(0.975)
_xlfn.NORM.S.INV(0.2)
FIND("S",C2)  FIND("s",C2)  FIND("a","aba",2)  SEARCH("s",C2)  SEARCH("v*b",C2)  SEARCH("?u",C2,2)
SEARCH("~*",O3)  SEARCH("z*",C2)  REPLACE(C2,2,3,"x")  REPT(C1,2.9)  PROPER("o'neil 2nd lV")
CLEAN("a"&CHAR(10))  CHAR(65)  CODE(C3)  _xlfn.CONCAT(F1:F3,1/4,J1:K2)
_xlfn.TEXTJOIN("-",TRUE,H1:H3,"a")  _xlfn.TEXTJOIN("-",FALSE,F1:F3,"",1)
Rate*2  SUM(sizes)  Twice+Local  S!Local  "Rate"&Rate  INDEX(Sizes,Rate)
"""

#: Where LibreOffice goes its own way: the answer that Microsoft documents, or that its files hold.
AS_EXCEL = {
    "SUM(I1:I3)": 3.0,
    "COUNT(I1:I3)": 1.0,
    "SUMPRODUCT(A1:A3>1,G1:G3)": 0.0,
    "I1=1": False,
    "I1>5": True,
    "ISNUMBER(I1)": False,
    'I1&""': "TRUE",
    "MATCH(1,I1:I3,0)": "#N/A",
    "COUNTIF(I1:I3,1)": 0.0,
    "COUNTIF(B1:B3,5)": 1.0,
    "MATCH(Z1,P1:P2,0)": 1.0,
    "0^-1": "#DIV/0!",
    "POWER(0,-2)": "#DIV/0!",
    'COUNTIF(B1:B3,">="&Z1)': 0.0,
    'COUNTIF(B1:B3,">"&Z1)': 0.0,
    'COUNTIFS(B1:B3,">"&Z1)': 0.0,
    'SUMIF(B1:B3,">"&Z1,G1:G3)': 0.0,
    "VALUE(Z1)": 0.0,
    "IFERROR(VALUE(Z1),-1)": 0.0,
    'SEARCH("~b","a band")': 3.0,
    'SEARCH("~","red")': 1.0,
    "QUARTILE(A1:A3,-0.5)": "#NUM!",
    "YEAR(P3)": 2022.0,
    "OFFSET(A1,0,0,0)": "#REF!",
    "SQRT(-1)": "#NUM!",
    "LN(0)": "#NUM!",
    "INDEX(G1:G3,4)": "#REF!",
    "INDEX(G1:G3,-1)": "#VALUE!",
    "VLOOKUP(1,J1:L2,4,0)": "#REF!",
    "PERCENTILE(Z1:Z3,0.5)": "#NUM!",
    "PERCENTILE(A1:A3,1.5)": "#NUM!",
    "LEFT(C1,-1)": "#VALUE!",
    "RANK(5,A1:A3)": "#N/A",
    "LOG(2,1)": "#DIV/0!",
    "ATAN2(0,0)": "#DIV/0!",
    'CODE("")': "#VALUE!",
    "LOG(0)": "#NUM!",
    "IPMT(0.05,11,10,100)": "#NUM!",
    'REPT("ab",1E9)': "#VALUE!",
    "MMULT(J1:L1,F1:F3)": "#VALUE!",
    "_xlfn.FORECAST.LINEAR(4,G1:G3,A1:A3)": 40.0,
    "CHOOSE(3,1,2)": "#VALUE!",
    'TEXT(P3,"d mmmm yyyy")': "1 April 2022",
    # LibreOffice 7 has no XLOOKUP.
    '_xlfn.XLOOKUP("HV",C1:C3,G1:G3)': 30.0,
    '_xlfn.XLOOKUP("L*",C1:C3,G1:G3,"none")': "none",
}

#: Formulas that get no value, and words that the reason must have.
REFUSED = {
    "SUMPRODUCT(IF(A1:A3>1,G1:G3,0))": "several values",
    "SUM(A1:A3*{1;2;3})": "several values",
    "SUMPRODUCT(N(A1:A3))": "several values",
    "T(C:C)": "several values",
    "EDATE(R:R,1)": "several values",
    "SUMIFS(G1,A1:A3,2)": "different sizes",
    "EOMONTH(R1,I1)": "TRUE or FALSE",
    "MROUND(I1,2)": "TRUE or FALSE",
    "PMT(-3,3,50)": "-100%",
    "FV(-1,3,50)": "-100%",
    "EDATE(70,-6)": "before March 1900",
    "_xlfn.DAYS(-3,-9)": "before March 1900",
    "MONTH(P3)": "locale",
    "MOD(1,1E-20)": "so small",
    "MOD(0.3,0.1)": "remainder",
    'LARGE("5",1)': "not in a range",
    "SMALL(TRUE,1)": "not in a range",
    "LARGE(A1:A3,1.5)": "whole number",
    "ROUND(E2,E3)": "two errors",
    "NORMDIST(-30,0,1,TRUE)": "tail",
    "EXP(-720)": "below zero",
    "IRR({-1,1E6})": "extreme",
    "PPMT(0.9,1,200,100)": "so much interest",
    'COUNTIF(C1:C3,"~b")': "~",
    "OFFSET(A3,0,0,-2)": "negative",
    "SUMPRODUCT(A1:A3,2)": "SUMPRODUCT",
    "COUNTIF(A1:A3,E2)": "error as a criterion",
    "0^0": "power 0",
    "(-8)^(1/3)": "odd root",
    "P3+1": "locale",
    '"5%"*2': "locale",
    '"é"<"f"': "locale",
    'COUNTIF(A1:A3,">1/4/22")': "locale",
    'SUM("5",1)': "text directly",
    '1E-7&""': "into text",
    "MATCH(15,N1:N3,1)": "not in order",
    "INDEX(J1:L2,2)": "INDEX",
    'TEXT(1,"0.0E+00")': "0.0E+00",
    "IFERROR(NOSUCH(1),0)": "NOSUCH",
    "IFERROR(0^0,0)": "power 0",
    "ISERROR(0^0)": "power 0",
    "COUNT(0^0)": "power 0",
    'INDIRECT("A1")': "INDIRECT",
    "YEAR(Z1)": "before March 1900",
    "DATE(22,4,1)": "before 1900",
    "YEARFRAC(R1,R2,1)": "basis",
    'DATEDIF(R1,R2,"md")': "DATEDIF",
    "HOUR(0.123456)": "between two seconds",
    "CEILING(-2.5,2)": "another sign",
    "IRR({-1,3,-2})": "several",
    "RATE(10,15,100)": "none",
    "SLOPE(A1:A3,D2:D4)": "do not vary",
    "SUM(TRANSPOSE(A1:A3))": "array formula",
    "LOOKUP(2,1/(A1:A3<3),G1:G3)": "several values",
    "MROUND(4.35,0.1)": "decimal half",
    "CHAR(163)": "ASCII",
    "NOW()": "NOW",
    "[1]Other!A1": "another workbook",
    "'[1]Other sheet'!A1+1": "another workbook",
    "[1]!Rate": "another workbook",
    "SUM(S:Other!A1)": "not one sheet",
    "Missing!A1": "Missing",
    "Unknown+1": "Unknown",
    "SUM(Sites[kVA])": "table",
    "SUMPRODUCT(S:S!A1)": "range of sheets",
    "SUM((A1,A2))": "joins several ranges",
    "SUM(A1:A3 A2:B2)": "intersects",
    "SUM(ROW(A1:A3))": "ROW",
    "ROUND(1)": "ROUND",
    "1+": "cannot be parsed",
    "*2": "cannot be parsed",
    "SUM(1": "cannot be parsed",
    "1)": "cannot be parsed",
    '"open': "cannot be parsed",
}
