#!/usr/bin/env python
from closemark.cli import main

if __name__ == "__main__":
    main()
