"""SVG figures, drawn for one variant. `kinds` lists them, and `disclosure` decides what they may show."""
