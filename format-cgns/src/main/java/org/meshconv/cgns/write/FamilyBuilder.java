package org.meshconv.cgns.write;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;

/** Gives a Family_t what it says of a group: a boundary's type, and the {@link ExtraData}. */
public final class FamilyBuilder {
  /** No BCType says that a boundary is an inner one, so FLEXI's number for that does. */
  private static final Condition.Code INNER_CODE = new Condition.Code(0, 0, 0, 0);

  private FamilyBuilder() {}

  public static void describe(NewNode family, Group group) {
    Condition condition = group.condition();
    if (condition != null) {
      setType(family, BoundaryTypes.type(condition));
    }
    setExtraData(family, group);
  }

  public static void setType(NewNode family, String type) {
    family.childOrNew("FamilyBC", "FamilyBC_t").text(type);
  }

  /** Returns the numbers to store for a group's condition, if it needs any. */
  public static Condition.@Nullable Code code(Group group) {
    Condition condition = group.condition();
    if (condition == null) {
      return null;
    }
    return condition.code() == null && condition.kind() == Condition.Kind.INNER
        ? INNER_CODE
        : condition.code();
  }

  /** Replaces whatever extra data the family has. */
  public static void setExtraData(NewNode family, Group group) {
    NewNode old = family.named(ExtraData.NODE);
    if (old != null) {
      old.remove();
    }
    Condition.Code code = code(group);
    if (code == null && group.number() < 0) {
      return;
    }
    NewNode extra = family.add(ExtraData.NODE, "UserDefinedData_t");
    if (code != null) {
      extra
          .add(ExtraData.CODE, "DataArray_t")
          .ints(new int[] {code.type(), code.curve(), code.state(), code.periodic()});
    }
    if (group.number() >= 0) {
      extra.add(ExtraData.NUMBER, "DataArray_t").ints(new int[] {group.number()});
    }
  }
}
