# The hook runs the project's own Plotwright, since another version may draw other bytes than CI does.
- id: plotwright-check
  name: Figures are up to date
  description: Fails when a committed figure differs from what its spec and data now give.
  entry: npx --no -- plotwright build --check
  language: system
  # Any file may be a figure's data, and the cache makes an unchanged figure cheap.
  always_run: true
  pass_filenames: false
