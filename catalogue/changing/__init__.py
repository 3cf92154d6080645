"""What a proposed change would touch, what it needs, and whether it is safe."""
