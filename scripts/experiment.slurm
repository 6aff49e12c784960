#!/bin/sh
#SBATCH --job-name=blindfold
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --time=02:00:00
#
# Runs the random-model experiment as a Slurm job array, one shard for each task:
#   sbatch --array=1-32 scripts/experiment.slurm ./blindfold results [more options]
# The array must run from 1 without gaps, and all nodes must see the folder. The last task to finish writes the
# summary. Submitting again resumes.
set -eu
launcher=$1
folder=$2
shift 2
exec "$launcher" experiment --out "$folder" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
