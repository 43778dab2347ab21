"""Reading what students type. Nothing here sees a key, so a key can never settle a reading."""
