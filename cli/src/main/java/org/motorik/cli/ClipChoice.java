package org.motorik.cli;

import java.util.List;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.skinning.Clip;

/** How the clips of a model are listed, and how one is picked from them. */
final class ClipChoice {
    private ClipChoice() {}

    /** Returns a line for each clip: its index, its first and last time, and its name. */
    static String listing(List<Clip> clips) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < clips.size(); i++) {
            Clip clip = clips.get(i);
            text.append(i + "  " + range(clip) + "  " + name(clip) + "\n");
        }
        return text.toString();
    }

    /** Keys are floats, so their digits as floats are the ones that the model's author would know. */
    static String range(Clip clip) {
        return seconds(clip.startSeconds()) + " to " + seconds(clip.endSeconds()) + " s";
    }

    /** Returns a clip's name in a form that stays on its line and cannot steer a terminal. */
    static String name(Clip clip) {
        return clip.name().isEmpty() ? "(no name)" : clip.name().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }

    /**
     * Returns the one clip of this name, or else the clip of this index.
     *
     * @throws IllegalArgumentException if there is neither
     */
    static Clip find(List<Clip> clips, String wanted) {
        List<Clip> named =
                clips.stream().filter(clip -> clip.name().equals(wanted)).toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        if (wanted.matches("\\d{1,9}") && Integer.parseInt(wanted) < clips.size()) {
            return clips.get(Integer.parseInt(wanted));
        }
        if (clips.isEmpty()) {
            throw new IllegalArgumentException("the model has no clips. Leave this option out to get its rest pose");
        }
        throw new IllegalArgumentException((named.isEmpty()
                        ? "there is no clip '" + wanted + "'. Give the index or the name of one of these:\n"
                        : named.size() + " clips are named '" + wanted + "'. Give the index of one:\n")
                + listing(clips).stripTrailing());
    }

    private static String seconds(double key) {
        return ShortestDecimal.of(Double.parseDouble(Float.toString((float) key)));
    }
}
