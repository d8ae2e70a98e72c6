package dev.brine.xml.parser.edit;

/** An edit that cannot be made. The editor adds where it was asked for. */
public final class RefusedEdit extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RefusedEdit(String reason) {
        super(reason, null, false, false);
    }

    static RefusedEdit overlap(String earlier) {
        return new RefusedEdit(
                "this edit overlaps an earlier one, which " + earlier + "; make it in a new editor on toView()");
    }

    public static RefusedEdit insideEntity() {
        return new RefusedEdit("this comes from an entity, whose text cannot be edited through a reference to it");
    }
}
