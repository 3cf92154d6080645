from django.dispatch import Signal

# For the apps above this one to revoke a person's feed logins too.
# It is sent inside the transaction, with `actor`, `now`, `user` and `reason`.
tokens_revoked = Signal()
