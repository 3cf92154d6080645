"""What subscribers are told of each price: the product's draft, and the reporter's edits."""
