const COMMANDS =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau ' +
  'upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ' +
  'varepsilon vartheta varkappa varpi varrho varsigma varphi ell';
const LETTERS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩεϑϰϖϱςφℓ';

/** The letters that LaTeX writes as commands, by command. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  COMMANDS.split(' ').map((command, i) => [command, LETTERS[i]]),
);
