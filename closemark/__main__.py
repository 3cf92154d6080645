from closemark.cli import main

main()
