/** Short definitions, by term in lower case. Mathematics stands between dollar signs. */
export const GLOSSARY = new Map(
  Object.entries({
    'a-stable':
      "Stable for every decaying solution of $y' = \\lambda y$, however long the step: the region holds the whole left half-plane.",
    'l-stable': 'A-stable, and the fastest-decaying parts of a solution are wiped out in a single step.',
    fsal: 'First same as last: the last stage measures the slope at the new point, so the next step gets its first slope free.',
    'butcher tableau':
      'The table of numbers that defines a method: when each stage is taken, how it is reached, and the final weights.',
    stage: 'One measurement of the slope inside a step. Each costs one evaluation of $f$.',
    order:
      'A method has order $p$ if its global error shrinks like $h^p$: halving a small step divides the error by $2^p$.',
    'order condition':
      'An equation that the numbers of a tableau must meet for the method to have some order. There is one for each rooted tree.',
    'rooted tree': 'A diagram that stands for one term in the Taylor series of the solution.',
    'local error':
      'The error of a single step, measured from the true solution through the point where that step began.',
    'global error':
      'How far the computed solution is from the true one: all the local errors so far, each grown or shrunk since.',
    tolerance: 'The largest estimated error that a step may have and still be kept.',
    explicit: 'Each stage uses only slopes that are already known, so a step is plain arithmetic.',
    implicit: 'Some stage needs its own slope, or a later one, so each step must solve an equation.',
    'embedded pair':
      'Two methods that share their stages. The difference of their results estimates the error, almost for free.',
    'local extrapolation':
      'Going on from the more accurate result of a pair, although the estimate is of the cruder one’s error.',
    'step doubling': 'Estimating the error by comparing one step with two of half the length.',
    'pi control':
      'Choosing the next step from the last two error estimates instead of one, which calms a step size that swings.',
    'stability region':
      "The values of $z = h\\lambda$ for which a step does not make a solution of $y' = \\lambda y$ grow.",
    'stability function':
      "The factor $R(z)$ by which one step multiplies the solution of $y' = \\lambda y$, where $z = h\\lambda$.",
    stiff: 'A problem is stiff when stability, not accuracy, holds an explicit method to tiny steps.',
    jacobian:
      'The matrix $\\partial f/\\partial y$. Its eigenvalues tell how fast nearby solutions draw together or apart.',
    eigenvalue: 'For a system, one of the rates $\\lambda$ at which small disturbances grow, decay or turn.',
    'dense output':
      'A polynomial that gives the solution anywhere inside a step, from the slopes that the step measured.',
    event: 'A moment at which some quantity crosses zero, located between the nodes with the dense output.',
    node: 'A point where a step ends.',
    invariant: 'A quantity that the true solution keeps constant, such as an energy.',
    symplectic:
      'Keeps areas in the phase plane, as frictionless motion does. At a fixed step its energy error stays bounded for very long.',
    'reference solution':
      'A very accurate computed solution, which stands in for the true one where there is no formula.',
    quench:
      'Replacing the carried solution by a far more accurate one, when its global error is about to pass the tolerance.',
    defect: "By how much a curve fails to meet the differential equation: $u' - f(t, u)$.",
    breakpoint:
      'A time at which some derivative of the solution jumps. A delay passes each one on to later times.',
  }),
);
