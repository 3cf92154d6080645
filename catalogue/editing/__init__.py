"""Forms made from the definitions' own types, and the proposal that an editor builds with them."""
