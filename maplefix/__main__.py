from maplefix.cli import main

main()
