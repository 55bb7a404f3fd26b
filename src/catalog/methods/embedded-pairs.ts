import type { MethodEntry } from './entry.ts';

export const EMBEDDED_PAIRS: MethodEntry[] = [
  {
    id: 'heun-euler-2-1',
    name: 'Heun–Euler 2(1)',
    source: 'Heun 1900, with Euler’s method embedded',
    note: 'The simplest pair: the gap between Heun’s result and Euler’s estimates the error.',
    orders: [2, 1],
    tableau: `
      0 |
      1 | 1
        | 1/2 1/2
        | 1 0`,
  },
  {
    id: 'bogacki-shampine-3-2',
    name: 'Bogacki–Shampine 3(2)',
    source: 'Bogacki & Shampine 1989',
    note: 'RK23 in SciPy. It interpolates with a cubic Hermite polynomial.',
    orders: [3, 2],
    tableau: `
      0   |
      1/2 | 1/2
      3/4 | 0 3/4
      1   | 2/9 1/3 4/9
          | 2/9 1/3 4/9 0
          | 7/24 1/4 1/3 1/8`,
    dense: {
      b: `
        1 -4/3 5/9
        0 1 -2/3
        0 4/3 -8/9
        0 -1 1`,
    },
  },
  {
    id: 'fehlberg-2-3',
    name: 'Fehlberg 2(3)',
    source: 'Fehlberg’s RKF2(3): Hairer, Nørsett & Wanner 1987, p. 170, as cited by Higham 1993',
    provenance: 'reconstructed',
    note: 'The three-stage pair usually known by this name, worked out from its nodes 0, 1 and 1/2 and not checked against the book. The row of order 3 advances.',
    orders: [3, 2],
    tableau: `
      0   |
      1   | 1
      1/2 | 1/4 1/4
          | 1/6 1/6 2/3
          | 1/2 1/2 0`,
  },
  {
    id: 'merson-4-3',
    name: 'Merson 4(3)',
    source: 'Merson 1957; Hairer, Nørsett & Wanner 1993, section II.4',
    note: 'Its second row reaches order 5 only for linear equations with constant coefficients, which is why some call it a 4(5) pair.',
    orders: [4, 3],
    tableau: `
      0   |
      1/3 | 1/3
      1/3 | 1/6 1/6
      1/2 | 1/8 0 3/8
      1   | 1/2 0 -3/2 2
          | 1/6 0 0 2/3 1/6
          | 1/10 0 3/10 2/5 1/5`,
  },
  {
    id: 'zonneveld-4-3',
    name: 'Zonneveld 4(3)',
    source: 'Zonneveld 1963; Hairer, Nørsett & Wanner 1993, Table II.4.2',
    note: 'Classical Runge–Kutta, plus one stage to estimate the error.',
    orders: [4, 3],
    tableau: `
      0   |
      1/2 | 1/2
      1/2 | 0 1/2
      1   | 0 0 1
      3/4 | 5/32 7/32 13/32 -1/32
          | 1/6 1/3 1/3 1/6 0
          | -1/2 7/3 7/3 13/6 -16/3`,
  },
  {
    id: 'enright-3-4',
    name: '3(4) pair after Enright',
    source: 'Stand-in for the 3(4) pair of Enright, Jackson, Nørsett & Thomsen 1986',
    provenance: 'rederived',
    note: 'A stand-in. Its orders, 4 and 3, are exact, but no source confirms that it is the pair in the paper.',
    orders: [4, 3],
    tableau: `
      0     |
      3/8   | 3/8
      9/16  | 0 9/16
      25/32 | -125/672 325/336 0
      1     | 371/891 -200/297 1120/891 0
            | 25/162 32/135 256/567 0 11/70
            | 37/225 44/117 0 448/975 0`,
  },
  {
    id: 'dormand-prince-4-3-5g',
    name: 'Dormand–Prince 4(3) 5G',
    source: 'Dormand, Duckers & Prince 1984, as quoted in Vieira 1994, (3.30)',
    provenance: 'reconstructed',
    note: 'Recovered from Vieira’s table (3.31) for two steps. The published error norm fixes the second row up to the sign of the estimate.',
    orders: [4, 3],
    tableau: `
      0 |
      sqrt(5)/10+1/2 | sqrt(5)/10+1/2
      1/2-sqrt(5)/10 | sqrt(5)/10 1/2-sqrt(5)/5
      sqrt(5)/10+1/2 | -sqrt(5)/10 0 sqrt(5)/5+1/2
      1 | 1 -5/2+sqrt(5) -sqrt(5)/2 5/2-sqrt(5)/2
      | 1/12 0 5/12 5/12 1/12
      | 1/6 0 5/12-sqrt(5)/12 sqrt(5)/12+5/12 0`,
  },
  {
    id: 'fehlberg-4-5',
    name: 'Fehlberg 4(5)',
    source: 'Fehlberg 1969; Bu, Jung & Kim 2016, Table 1',
    note: 'RKF45. Here the row of order 5 advances; Fehlberg himself used the other.',
    orders: [5, 4],
    tableau: `
      0     |
      1/4   | 1/4
      3/8   | 3/32 9/32
      12/13 | 1932/2197 -7200/2197 7296/2197
      1     | 439/216 -8 3680/513 -845/4104
      1/2   | -8/27 2 -3544/2565 1859/4104 -11/40
            | 16/135 0 6656/12825 28561/56430 -9/50 2/55
            | 25/216 0 1408/2565 2197/4104 -1/5 0`,
  },
  {
    id: 'england-4-5',
    name: 'England 4(5)',
    source: 'England 1969',
    note: 'Here the row of order 5 advances. England used the other, which is complete after four stages.',
    orders: [5, 4],
    tableau: `
      0   |
      1/2 | 1/2
      1/2 | 1/4 1/4
      1   | 0 -1 2
      2/3 | 7/27 10/27 0 1/27
      1/5 | 28/625 -1/5 546/625 54/625 -378/625
          | 1/24 0 0 5/48 27/56 125/336
          | 1/6 0 2/3 1/6 0 0`,
  },
  {
    id: 'cash-karp-5-4',
    name: 'Cash–Karp 5(4)',
    source: 'Cash & Karp 1990',
    orders: [5, 4],
    tableau: `
      0    |
      1/5  | 1/5
      3/10 | 3/40 9/40
      3/5  | 3/10 -9/10 6/5
      1    | -11/54 5/2 -70/27 35/27
      7/8  | 1631/55296 175/512 575/13824 44275/110592 253/4096
           | 37/378 0 250/621 125/594 0 512/1771
           | 2825/27648 0 18575/48384 13525/55296 277/14336 1/4`,
  },
  {
    id: 'dormand-prince-5-4',
    name: 'Dormand–Prince 5(4)',
    source: 'Dormand & Prince 1980; Press et al. 2007, section 17.2; dense output: Shampine 1986',
    note: 'RK5(4)7FM, the pair inside DOPRI5 and SciPy’s RK45, with their interpolant.',
    orders: [5, 4],
    tableau: `
      0    |
      1/5  | 1/5
      3/10 | 3/40 9/40
      4/5  | 44/45 -56/15 32/9
      8/9  | 19372/6561 -25360/2187 64448/6561 -212/729
      1    | 9017/3168 -355/33 46732/5247 49/176 -5103/18656
      1    | 35/384 0 500/1113 125/192 -2187/6784 11/84
           | 35/384 0 500/1113 125/192 -2187/6784 11/84 0
           | 5179/57600 0 7571/16695 393/640 -92097/339200 187/2100 1/40`,
    dense: {
      b: `
        1 -8048581381/2820520608 8663915743/2820520608 -12715105075/11282082432
        0 0 0 0
        0 131558114200/32700410799 -68118460800/10900136933 87487479700/32700410799
        0 -1754552775/470086768 14199869525/1410260304 -10690763975/1880347072
        0 127303824393/49829197408 -318862633887/49829197408 701980252875/199316789632
        0 -282668133/205662961 2019193451/616988883 -1453857185/822651844
        0 40617522/29380423 -110615467/29380423 69997945/29380423`,
    },
  },
  {
    id: 'dormand-prince-5-4-6m',
    name: 'Dormand–Prince 5(4) 6M',
    source: 'Dormand & Prince 1980; Vieira 1994, eq. (2.29)',
    orders: [5, 4],
    tableau: `
      0    |
      1/5  | 1/5
      3/10 | 3/40 9/40
      3/5  | 3/10 -9/10 6/5
      2/3  | 226/729 -25/27 880/729 55/729
      1    | -181/270 5/2 -266/297 -91/27 189/55
           | 19/216 0 1000/2079 -125/216 81/88 5/56
           | 31/540 0 190/297 -145/108 351/220 1/20`,
  },
  {
    id: 'dormand-prince-5-4-7s',
    name: 'Dormand–Prince 5(4) 7S',
    source: 'Dormand & Prince 1980; Butcher 2008, section 336',
    note: 'Gives up some accuracy for a larger stability region.',
    orders: [5, 4],
    tableau: `
      0   |
      2/9 | 2/9
      1/3 | 1/12 1/4
      5/9 | 55/324 -25/108 50/81
      2/3 | 83/330 -13/22 61/66 9/110
      1   | -19/28 9/4 1/7 -27/7 22/7
      1   | 19/200 0 3/5 -243/400 33/40 7/80
          | 19/200 0 3/5 -243/400 33/40 7/80 0
          | 431/5000 0 333/500 -7857/10000 957/1000 193/2000 -1/50`,
  },
  {
    id: 'higham-hall-5-4',
    name: 'Higham–Hall 5(4)',
    source: 'Higham & Hall 1990',
    note: 'Where stability limits the step, even the I controller finds a steady step size with this pair.',
    orders: [5, 4],
    tableau: `
      0   |
      2/9 | 2/9
      1/3 | 1/12 1/4
      1/2 | 1/8 0 3/8
      3/5 | 91/500 -27/100 78/125 8/125
      1   | -11/20 27/20 12/5 -36/5 5
      1   | 1/12 0 27/32 -4/3 125/96 5/48
          | 1/12 0 27/32 -4/3 125/96 5/48 0
          | 2/15 0 27/80 -2/15 25/48 1/24 1/10`,
  },
  {
    id: 'bogacki-shampine-5-4',
    name: 'Bogacki–Shampine 5(4)',
    source: 'Bogacki & Shampine 1996',
    note: 'The paper has two error estimates. This is the one that draws on the eighth stage.',
    orders: [5, 4],
    tableau: `
      0   |
      1/6 | 1/6
      2/9 | 2/27 4/27
      3/7 | 183/1372 -162/343 1053/1372
      2/3 | 68/297 -4/11 42/143 1960/3861
      3/4 | 597/22528 81/352 63099/585728 58653/366080 4617/20480
      1   | 174197/959244 -30942/79937 8152137/19744439 666106/1039181 -29421/29068 482048/414219
      1   | 587/8064 0 4440339/15491840 24353/124800 387/44800 2152/5985 7267/94080
          | 587/8064 0 4440339/15491840 24353/124800 387/44800 2152/5985 7267/94080 0
          | 2479/34992 0 123/416 612941/3411720 43/1440 2272/6561 79937/1113912 3293/556956`,
  },
  {
    id: 'tsitouras-5-4',
    name: 'Tsitouras 5(4)',
    source: 'Tsitouras 2011',
    note: 'Known in decimals only: 30 digits for the pair and 16 for its interpolant.',
    orders: [5, 4],
    tableau: `
      0 |
      0.161 | 0.161
      0.327 | -0.00848065549235698854442687425023 0.335480655492356988544426874250
      0.9 | 2.89715305710549343213043259419 -6.35944848997507484314815991238 4.36229543286958141101772731819
      0.980025540904509685729810286287 | 5.32586482843925660442887792084 -11.7488835640628278777471703398 7.49553934288983620830460478456 -0.0924950663617552492565020793321
      1 | 5.86145544294642002865925148698 -12.9209693178471092917061186818 8.15936789857615864318040079454 -0.0715849732814009972245305425258 -0.0282690503940683829090030572127
      1 | 0.0964607668180652295181673131651 0.01 0.479889650414499574775249532291 1.37900857410374189319227482186 -3.29006951543608067990104758571 2.32471052409977398241535591840
      | 0.0964607668180652295181673131651 0.01 0.479889650414499574775249532291 1.37900857410374189319227482186 -3.29006951543608067990104758571 2.32471052409977398241535591840 0
      | 0.0946807557658394580747887625576 0.00918356554034325309677636393665 0.487770528424761570785564259963 1.23429756693047898565510967388 -2.70771234998352545488110997506 1.86662841817058703575371939957 1/66`,
    dense: {
      b: `
        1 -2.763706197274826 2.9132554618219126 -1.0530884977290216
        0 0.1317 -0.2234 0.1017
        0 3.9302962368947515 -5.9410338721315047 2.4906272856512528
        0 -12.411077166933677 30.338188630282322 -16.548102889244903
        0 37.509313416511039 -88.178904894766401 47.379521962819281
        0 -27.896526289197288 65.091894674793672 -34.87065786149661
        0 1.5 -4 2.5`,
    },
  },
];
