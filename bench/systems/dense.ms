a,b,c
32003
a*b*a-b*c*b,
a*c*b-2*c*b*c,
a*c*a-b*a*c,
a*a*a+b*b*b+3*c*c*c+c*b*a
