- id: crc-bot-check
  name: dead names in class comments
  description: Finds classes, selectors and variables that class comments name but that do not exist.
  entry: crc-bot check
  language: script
  files: \.st$
  pass_filenames: false
