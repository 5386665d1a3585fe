export type BuiltInProperty = Readonly<{ signature: string; summary: string; formula?: string }>;

function property(signature: string, formula: string, summary: string): BuiltInProperty {
  return { signature, summary, formula };
}

/** Each with a `formula` means what `define SIGNATURE := FORMULA` would. */
export const BUILT_IN_PROPERTIES: readonly BuiltInProperty[] = [
  { signature: 'positive(E)', summary: 'E has the form Q^* Q' },
  { signature: 'right_cancellable(E)', summary: 'f E = 0 only for f = 0' },
  property('selfadjoint(E)', 'E^* = E', 'E is its own adjoint'),
  property('hermitian(E)', 'E^* = E', 'E is its own adjoint'),
  property('normal(E)', 'E^* E = E E^*', 'E commutes with its adjoint'),
  property('isometry(E)', 'E^* E = I', 'E preserves lengths'),
  property('unitary(E)', 'E^* E = I and E E^* = I', 'The adjoint of E is its inverse'),
  property('partial_isometry(E)', 'E E^* E = E', 'E is isometric off its kernel'),
  property('idempotent(E)', 'E E = E', 'E is its own square'),
  property('projection(E)', 'E E = E and E^* = E', 'E is an orthogonal projection'),
  property('commute(E, F)', 'E F = F E', 'E and F commute'),
  property('invertible(E)', 'exists X with E X = I and X E = I', 'E has a two-sided inverse'),
  property('surjective(E)', 'exists X with E X = I', 'E has a right inverse'),
  property('injective(E)', 'kernel(E) <= kernel(I)', 'E f = 0 only for f = 0'),
  property('left_cancellable(E)', 'kernel(E) <= kernel(I)', 'E f = 0 only for f = 0'),
  property(
    'star_cancellable(E)',
    'kernel(E^* E) <= kernel(E) and kernel(E E^*) <= kernel(E^*)',
    'E^* cancels from E^* E f = 0, and E from E E^* f = 0',
  ),
  property('inner(X, E)', 'E X E = E', 'X is an inner inverse of E'),
  property(
    'pinv(X, E)',
    'E X E = E and X E X = X and selfadjoint(E X) and selfadjoint(X E)',
    'X is the Moore–Penrose inverse of E',
  ),
  property('closed_range(E)', 'exists X with pinv(X, E)', 'E has a Moore–Penrose inverse'),
  property('ep(E)', 'E E^+ = E^+ E', 'E commutes with its Moore–Penrose inverse'),
  property(
    'group_inverse(X, E)',
    'E X E = E and X E X = X and commute(E, X)',
    'X is the group inverse of E',
  ),
  property(
    'drazin(X, E, k)',
    'E^(k+1) X = E^k and X E X = X and commute(E, X)',
    'X is the Drazin inverse of E, whose index is at most k',
  ),
  property(
    'core_inverse(X, E)',
    'selfadjoint(E X) and X E E = E and E X X = X',
    'X is the core inverse of E',
  ),
];
