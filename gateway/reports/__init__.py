"""An event becomes execution reports, drop copies and market data."""
