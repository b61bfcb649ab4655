package org.tawara.meshes.internal.io;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tawara.meshes.internal.TetMesh;
import org.tawara.numerics.ComputationException;
import org.tawara.numerics.internal.AtomicFiles;
import org.tawara.numerics.internal.ModuleContract;
import org.tawara.numerics.internal.Text;

/**
 * Fields over time, as XDMF 3 with one HDF5 file for the mesh and one for each step. The index is rewritten after each
 * step, so whatever has been computed can be opened. Field names are the program's own, and need no escaping.
 */
@ModuleContract
public final class XdmfSeries {
    private static final String FOLDER = "fields";

    private final Path index;
    private final TetMesh mesh;
    private final StringBuilder grids = new StringBuilder();
    private final String constantAttributes;
    private int steps;

    /** Writes the mesh and the fields that never change. Each field has a tuple for every node or for every element. */
    public XdmfSeries(Path index, TetMesh mesh, Map<String, Field> atNodes, Map<String, Field> atElements) {
        this.index = index;
        this.mesh = mesh;
        AtomicFiles.makeFolder(index.resolveSibling(FOLDER));
        Map<String, Object> datasets = new LinkedHashMap<>();
        double[][] points = new double[mesh.nodes()][];
        Arrays.setAll(points, node -> mesh.point(node).toArray());
        int[][] cells = new int[mesh.elements()][];
        Arrays.setAll(cells, element -> Arrays.copyOfRange(mesh.cells(), 10 * element, 10 * element + 10));
        datasets.put("points", points);
        datasets.put("cells", cells);
        constantAttributes = store("mesh.h5", datasets, atNodes, atElements);
    }

    public void add(double time, Map<String, Field> atNodes, Map<String, Field> atElements) {
        String attributes = atNodes.isEmpty() && atElements.isEmpty()
                ? ""
                : store(Text.format("step-%04d.h5", steps), new LinkedHashMap<>(), atNodes, atElements);
        grids.append(Text.format(
                """
                  <Grid Name="step-%d" GridType="Uniform">
                   <Time Value="%s"/>
                   <Topology TopologyType="Tetrahedron_10" NumberOfElements="%d">%s</Topology>
                   <Geometry GeometryType="XYZ">%s</Geometry>
                %s%s  </Grid>
                """,
                steps++,
                Text.number(time),
                mesh.elements(),
                item(mesh.elements() + " 10", "Int", 4, "mesh.h5", "cells"),
                item(mesh.nodes() + " 3", "Float", 8, "mesh.h5", "points"),
                constantAttributes,
                attributes));
        AtomicFiles.writeText(index, """
                <?xml version="1.0"?>
                <Xdmf Version="3.0"><Domain>
                 <Grid Name="beat" GridType="Collection" CollectionType="Temporal">
                """ + grids + " </Grid>\n</Domain></Xdmf>\n");
    }

    /** Writes one HDF5 file, and returns the XML that points into it. */
    private String store(
            String name, Map<String, Object> datasets, Map<String, Field> atNodes, Map<String, Field> atElements) {
        String xml = describe(name, "Node", atNodes, datasets) + describe(name, "Cell", atElements, datasets);
        AtomicFiles.write(index.resolveSibling(FOLDER).resolve(name), draft -> {
            try (WritableHdfFile file = HdfFile.write(draft)) {
                datasets.forEach((key, data) -> file.putDataset(key, data, layout(data)));
            } catch (HdfException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
            }
        });
        return xml;
    }

    /** The library writes a plain table by one system call for each row, but a chunk all at once. */
    private static DatasetCreationOptions layout(Object data) {
        DatasetCreationOptions.Builder options = DatasetCreationOptions.builder();
        if (data instanceof Object[] rows) {
            options.chunkDimensions(rows.length, Array.getLength(rows[0]));
        }
        return options.build();
    }

    private static String describe(
            String file, String centre, Map<String, Field> fields, Map<String, Object> datasets) {
        StringBuilder xml = new StringBuilder();
        new TreeMap<>(fields).forEach((name, field) -> {
            int width = field.components();
            float[] flat = new float[field.values().length];
            for (int i = 0; i < flat.length; i++) {
                flat[i] = (float) field.values()[i];
                if (!Float.isFinite(flat[i])) {
                    throw new ComputationException("the field " + name + " is not finite at entry " + i / width);
                }
            }
            datasets.put(
                    name,
                    width == 1
                            ? flat
                            : IntStream.range(0, field.tuples())
                                    .mapToObj(i -> Arrays.copyOfRange(flat, width * i, width * (i + 1)))
                                    .toArray(float[][]::new));
            xml.append(Text.format(
                            "   <Attribute Name=\"%s\" AttributeType=\"%s\" Center=\"%s\">%s</Attribute>",
                            name,
                            width == 1 ? "Scalar" : width == 3 ? "Vector" : "Tensor",
                            centre,
                            item(field.tuples() + (width == 1 ? "" : " " + width), "Float", 4, file, name)))
                    .append('\n');
        });
        return xml.toString();
    }

    private static String item(String dimensions, String type, int precision, String file, String dataset) {
        return Text.format(
                "<DataItem Dimensions=\"%s\" DataType=\"%s\" Precision=\"%d\" Format=\"HDF\">%s/%s:/%s</DataItem>",
                dimensions, type, precision, FOLDER, file, dataset);
    }
}
