from django.dispatch import Signal

# Sent inside the transaction, with `actor`, `now` and `user`, for the apps above this one.
deactivated = Signal()
