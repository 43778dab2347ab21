"""Writers of other systems' files. Each is given finished variants as `Item`s."""
