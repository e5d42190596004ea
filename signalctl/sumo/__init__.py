"""The SUMO adapter: the only package that imports libsumo or traci."""
