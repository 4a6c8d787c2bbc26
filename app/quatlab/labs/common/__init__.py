"""What every lab is made of, and the drawings and widgets that several of them share."""
