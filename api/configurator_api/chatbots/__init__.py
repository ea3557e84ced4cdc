"""The library's functions as tools for chatbots, by the Model Context Protocol."""
