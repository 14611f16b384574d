# The inputs and outputs are those of ../action.yml, but for the default of model-provider.
name: crc-bot with Copilot
description: Suggests CRC class comments for Pharo projects, written by GitHub Copilot and validated.
branding:
  icon: message-square
  color: blue

inputs:
  token:
    description: The token to read, comment and push with.
    default: ${{ github.token }}
  path:
    description: Read only this folder of the repository, such as src.
  base:
    description: The branch that a sweep goes to, if it is not the default branch.
  max-suggestions:
    description: How many classes to offer at a time. 5, unless .github/crc-bot.yml says otherwise.
  examples:
    description: true adds an example from the project's own code to each comment.
  fail-under:
    description: Fail the step if class comment coverage is under this percentage.
  fail-on-new:
    description: true fails a review if the pull request adds a class that needs a comment, or a dead name.
  dry-run:
    description: true prints what would be posted or pushed, and writes nothing.
  repository:
    description: Sweep this repository (OWNER/NAME) in place of the workflow's own.
  model-provider:
    description: copilot, which is sent source code, or any provider of the plain action.
    default: copilot
  model:
    description: The model's name at its provider.
  model-url:
    description: The model's base URL, usually ending in /v1, if it is not the provider's own.
  model-api-key:
    description: A fine-grained token with the permission "Copilot Requests". Without it, the token input is used.
  model-timeout:
    description: How many seconds to wait for each of the model's replies. 180 for copilot.
  model-verify:
    description: false skips the second request, which checks each of the model's sentences against the source.

outputs:
  coverage:
    description: Documented classes as a percentage of eligible ones, such as 62.5. Empty if the run was skipped.
  suggestions:
    description: How many comments are on offer after the run.
  pull-request-url:
    description: The URL of the open sweep. Empty if there is none, and for reviews.

runs:
  using: docker
  image: ../copilot.Dockerfile
  args:
    - action
