package org.nasion.training;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.AtomicFile;
import org.nasion.base.Internal;
import org.nasion.base.PrivateFolder;
import org.nasion.base.ProblemException;

/**
 * The model versions of a workspace: the bundled ones and a JSON file for each other, with a small file for each analysis
 * that names the active one. Every write is atomic, so several processes may share it.
 */
public final class ModelStore {
    private static final long MOST_BYTES = 64 << 20;
    private static final int LONGEST_NAME = 60;

    private final Path folder;

    public ModelStore(Path workspaceFolder) {
        folder = workspaceFolder.resolve("models");
    }

    /** The default-method model that analyses use now. */
    public Model active(AnalysisKind kind) {
        return Files.exists(choiceFile(kind)) ? read(fileOf(activeId(kind))) : bundled(kind);
    }

    /** Known even when that version's file is damaged, so that the user can still see the list and switch. */
    public String activeId(AnalysisKind kind) {
        Path choice = choiceFile(kind);
        return Files.exists(choice)
                ? readText(choice).replaceAll("[^a-z0-9-]", "")
                : bundled(kind).id();
    }

    /** The active model, or the bundled published one. */
    public Model active(AnalysisKind kind, Method method) {
        return method == Method.PUBLISHED ? ModelFiles.bundled(kind, method) : active(kind);
    }

    /** The default-method versions of one analysis: the bundled one, then the others from the oldest. A damaged one is a notice. */
    public List<Model> versions(AnalysisKind kind, Consumer<String> notices) {
        List<Model> versions = new ArrayList<>(List.of(bundled(kind)));
        for (Path file : filesOf(kind)) {
            try {
                versions.add(read(file));
            } catch (ProblemException damaged) {
                notices.accept(String.valueOf(damaged.getMessage()));
            }
        }
        return versions;
    }

    private List<Path> filesOf(AnalysisKind kind) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(kind.word() + "-.*\\.json"))
                    .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }

    /** The version with this id, of either method, or the one that has this name. */
    public Model find(String id) {
        List<Model> all = all();
        return all.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .or(() -> Optional.of(named(all, id))
                        .filter(models -> models.size() == 1)
                        .map(models -> models.get(0)))
                .orElseThrow(() -> new ProblemException("No model has the id " + id + "; `nasion models` lists them"));
    }

    private List<Model> all() {
        return AnalysisKind.DETECTORS.stream()
                .flatMap(kind -> Stream.concat(
                        versions(kind, notice -> {}).stream(), Stream.of(ModelFiles.bundled(kind, Method.PUBLISHED))))
                .toList();
    }

    private static List<Model> named(List<Model> models, String name) {
        return models.stream()
                .filter(model -> model.card().title().equalsIgnoreCase(name.strip()))
                .toList();
    }

    /** The name as it would be stored, if it is fit for a version and no other than the one with this id has it. */
    @Internal
    public String checkName(String wanted, String id) {
        String name = wanted.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new ProblemException("A version's name takes 1 to " + LONGEST_NAME + " characters");
        }
        named(all(), name).stream()
                .filter(other -> !other.id().equals(id))
                .findFirst()
                .ifPresent(other -> {
                    throw new ProblemException("The version " + other.id() + " is named \"" + name + "\" already");
                });
        return name;
    }

    /** Names a kept version. The name is its card's title, so it travels with an exported file. */
    @Internal
    public Model rename(Model model, String wanted) {
        if (isBundled(model) || model.method() != Method.DEFAULT) {
            throw new ProblemException(model.id() + " comes with Nasion, and keeps its name");
        }
        Path file = fileOf(model.id());
        Model kept = read(file);
        ModelCard card = kept.card();
        Model named = kept.describedAs(
                kept.origin(),
                new ModelCard(
                        checkName(wanted, model.id()),
                        card.data(),
                        card.population(),
                        card.validation(),
                        card.limits()));
        try {
            // The file's time orders the versions.
            FileTime made = Files.getLastModifiedTime(file);
            AtomicFile.writeText(file, ModelFiles.toJson(named));
            Files.setLastModifiedTime(file, made);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
        return named;
    }

    /** Keeps a version without activating it. One that is there already stays as it is. */
    public void add(Model model) {
        if (!isBundled(model) && !Files.exists(fileOf(model.id()))) {
            PrivateFolder.create(folder);
            AtomicFile.writeText(fileOf(model.id()), ModelFiles.toJson(model));
        }
    }

    /** Makes later analyses use this version. Activating an older one is the way back. */
    public void activate(Model model) {
        requireDefaultMethod(model, model.id());
        Path choice = choiceFile(model.analysis());
        if (isBundled(model)) {
            try {
                Files.deleteIfExists(choice);
            } catch (IOException e) {
                throw new ProblemException(choice, e);
            }
        } else {
            add(model);
            AtomicFile.writeText(choice, model.id() + "\n");
        }
    }

    /** Adds the version in an exported file, once it has proved whole and usable. */
    public Model importFrom(Path file) {
        Model model = read(file);
        requireDefaultMethod(model, file.toString());
        if (!Model.of(model.analysis(), model.method(), "", model.card(), model.parameters())
                .id()
                .equals(model.id())) {
            throw new ProblemException(file, "the model's parameters were changed after it was made");
        }
        try {
            Learners.of(model.analysis()).analysis(model, null);
        } catch (RuntimeException e) {
            throw new ProblemException(
                    file + ": the parameters do not fit the " + model.analysis().word() + " analysis", e);
        }
        Model imported = model.describedAs("imported; " + model.origin(), model.card());
        add(imported);
        return imported;
    }

    /** Writes a version for another computer. Only an earlier model file is ever replaced. */
    public static void export(Model model, Path file) {
        if (Files.exists(file)) {
            try {
                read(file);
            } catch (ProblemException e) {
                throw new ProblemException(file + ": this file exists and is no model, so it was left as it is", e);
            }
        }
        AtomicFile.writeText(file, ModelFiles.toJson(model));
    }

    private static void requireDefaultMethod(Model model, String name) {
        if (model.method() != Method.DEFAULT) {
            throw new ProblemException(name + ": a published method is not activated; it runs with --method published");
        }
    }

    private static Model bundled(AnalysisKind kind) {
        return ModelFiles.bundled(kind, Method.DEFAULT);
    }

    private static boolean isBundled(Model model) {
        return model.id().equals(bundled(model.analysis()).id());
    }

    private Path fileOf(String id) {
        return folder.resolve(id + ".json");
    }

    private Path choiceFile(AnalysisKind kind) {
        return folder.resolve(kind.word() + ".active");
    }

    private static Model read(Path file) {
        return ModelFiles.parse(readText(file), file.toString());
    }

    private static String readText(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new ProblemException(file, "this is not a Nasion model (it is far too large)");
            }
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }
}
